import type { Dom } from '../core/dom';
import { plainSetTimeout } from '../listeners/zones';
import { last } from '../support/arrays';

/** Returns what asks for a task that calls `run`. By a message if it can, as pages clear and fake timers. */
function taskSource({ window, own }: Dom, run: () => void): () => void {
  const { MessageChannel } = window;
  const setTimeout = plainSetTimeout(window);
  let channel: MessageChannel | undefined;
  return () => {
    if (!MessageChannel) return void setTimeout.call(window, run);
    if (!channel) {
      channel = new MessageChannel();
      own.addEventListener(channel.port1, 'message', run, false);
      channel.port1.start();
    }
    channel.port2.postMessage(0);
  };
}

/** Makes a function that runs actions in a later task. */
export function createLater(dom: Dom): (action: () => void) => void {
  const actions: (() => void)[] = [];
  const askForTask = taskSource(dom, () => actions.splice(0).forEach((action) => action()));
  return (action) => {
    if (!actions.length) askForTask();
    if (last(actions) !== action) actions.push(action);
  };
}
