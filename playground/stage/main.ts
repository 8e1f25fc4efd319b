// The script of a frame. The page has two frames: one with the polyfill, and a bare one.
import { dispatch } from './dispatch';
import { entries, entryNamed, focusedBox } from './entries';
import { listenEverywhere, onRealEvent } from './recorder';
import { drawTrees } from './trees';

drawTrees();
listenEverywhere();
window.Stage = { entries, entryNamed, focusedBox, dispatch, onRealEvent };
