import { install } from './install';
import { optionsOfTag } from './install/script-tag';

export * from './install';
export * from './ponyfill';

install(undefined, optionsOfTag());
