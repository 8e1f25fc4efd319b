export { diagnose, install, type InstallOptions } from './patches/install';
export type { Diagnosis, Installation } from './probes/windows';
