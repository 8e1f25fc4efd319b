import userEvent from '@testing-library/user-event';

/** One user for all commands, so that a key that is held stays held. */
export const user = userEvent.setup({ delay: null, pointerEventsCheck: 0 });

// Taken now, as a test may fake the timers.
const { setTimeout } = globalThis;

/** A real command is a round trip to the server, in which components render. */
export const roundTrip = () => new Promise((resolve) => setTimeout(resolve));
