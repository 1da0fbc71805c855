/** Sets one value in JSON or YAML by position, so that every other byte stays. JSON is YAML, so one parser serves both. */
import { isMap, isScalar, type ParsedNode, parseDocument } from 'yaml';

const nest = (keys: string[], value: unknown) => keys.reduceRight((inner, key) => ({ [key]: inner }), value);

function blockLines(keys: string[], value: string, unit: string): string {
  return `${keys.map((key, depth) => `${unit.repeat(depth)}${key}:`).join('\n')} ${JSON.stringify(value)}`;
}

export function setValue(text: string, keys: string[], value: string): string {
  const newline = text.includes('\r\n') ? '\r\n' : '\n';
  const unit = /^[ \t]+(?=[^\s#])/m.exec(text)?.[0] ?? '  ';
  const lineStart = (position: number) => text.lastIndexOf('\n', position - 1) + 1;
  const indentAt = (position: number) => /^[ \t]*/.exec(text.slice(lineStart(position)))?.[0] ?? '';
  const splice = (start: number, end: number, lines: string, indent: string) =>
    text.slice(0, start) + lines.replaceAll('\n', newline + indent) + text.slice(end);

  let node: ParsedNode | null = parseDocument(text, { uniqueKeys: false }).contents;
  let rest = keys;
  while (isMap(node) && rest.length > 0) {
    const pair = node.items.findLast(({ key }) => isScalar(key) && key.value === rest[0]);
    if (!pair) break;
    [node, rest] = [pair.value as ParsedNode, rest.slice(1)];
  }
  if (!node)
    return splice(text.length, text.length, `${/[^\n]$/.test(text) ? '\n' : ''}${blockLines(rest, value, unit)}\n`, '');

  const [start, end] = node.range;
  const last = isMap(node) && rest.length > 0 ? node.items.at(-1) : undefined;
  if (!last) {
    const json = JSON.stringify(nest(rest, value), null, text.trim().includes('\n') ? unit : '');
    const isBare = text[start - 1] === ':' && start === end;
    return splice(start, end, isBare ? ` ${json.replace(/\n\s*/g, ' ')}` : json, indentAt(start));
  }

  const lastStart = last.key.range[0];
  const lastEnd = (last.value ?? last.key).range[1];
  if (isMap(node) && !node.flow) {
    const lineEnd = text.slice(0, lastEnd).trimEnd().length;
    const after = lineEnd + text.slice(lineEnd).search(/\r?\n|$/);
    return splice(after, after, `\n${blockLines(rest, value, unit)}`, indentAt(lastStart));
  }
  const onOwnLine = lineStart(lastStart) > start;
  const colon = /^\s*:\s*/.exec(text.slice(last.key.range[1]))?.[0] ?? ': ';
  const member =
    JSON.stringify(rest[0]) + colon + JSON.stringify(nest(rest.slice(1), value), null, onOwnLine ? unit : '');
  return splice(
    lastEnd,
    lastEnd,
    `,${onOwnLine ? '\n' : colon.endsWith(' ') ? ' ' : ''}${member}`,
    indentAt(lastStart),
  );
}
