// One cold build in the working directory. Prints the process's peak memory and CPU time, and htmlweave's own time.
import { BUNDLERS } from './contenders/bundlers.js';
import { CONTENDERS } from './contenders/index.js';
import { own } from './own-time.js';

const [bundler, contender] = process.argv.slice(2);
const config = BUNDLERS[bundler].config(false);
await CONTENDERS[bundler][contender].add(config);
await BUNDLERS[bundler].build(config);
const { maxRSS, userCPUTime, systemCPUTime } = process.resourceUsage();
console.log(JSON.stringify({ megabytes: maxRSS / 1024, cpu: (userCPUTime + systemCPUTime) / 1000, ...own }));
