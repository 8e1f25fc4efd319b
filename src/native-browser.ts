import { diagnose, install } from './install/native';
import { optionsOfTag } from './install/script-tag';
import { setRelatedTargets } from './ponyfill';
import { has, write } from './support/objects';

// The page may be using the helpers on a full script's global.
if (typeof self === 'object' && !has(self, 'ShadowRetarget'))
  write(self, 'ShadowRetarget', { diagnose, install, setRelatedTargets });

install(undefined, optionsOfTag());
