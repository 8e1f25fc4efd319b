export type { Diagnosis } from './install/diagnosis';
export { diagnose, install, type InstallOptions } from './install/index';
export type { Installation } from './install/mark';
