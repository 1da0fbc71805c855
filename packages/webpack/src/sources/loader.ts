export default function loader(source: string): string {
  return source;
}
