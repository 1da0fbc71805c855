import os from 'node:os';

// The workers already fill the cores. Told of more than one, webpack's minimizer starts threads and loads Terser into
// them for every production build. The examples, which run the bundlers' own commands, still do.
os.availableParallelism = () => 1;
