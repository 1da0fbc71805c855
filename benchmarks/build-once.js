// One cold build in the working directory. Prints the process's peak memory.
import { BUNDLERS } from './contenders/bundlers.js';
import { CONTENDERS } from './contenders/index.js';

const [bundler, contender] = process.argv.slice(2);
const config = BUNDLERS[bundler].config(false);
await CONTENDERS[bundler][contender].add(config);
await BUNDLERS[bundler].build(config);
console.log(JSON.stringify({ megabytes: process.resourceUsage().maxRSS / 1024 }));
