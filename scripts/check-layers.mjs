import { faultsOf, importsUnder } from './layers.mjs';

const faults = faultsOf(importsUnder('src/ui'));
for (const fault of faults) console.error(fault);
if (faults.length > 0) process.exitCode = 1;
