// One call of the page that changes a tree. happy-dom makes many insertions and removals of it.

export type Step = () => void;

export interface Operation {
  /** Whether happy-dom may now run the page's code, whose calls are operations of their own. */
  isYielding: boolean;
  /** The child that is being replaced. happy-dom removes it last, and the Standard first. */
  replaced: Node | undefined;
  /** The same, once its removal has been announced. */
  departed: Node | undefined;
  /** Announces the insertion that is under way. */
  onInserted: Step | undefined;
  /** The elements that happy-dom has made for it, as its parser does. */
  parsed: Element[];
  /** What is to be done before the call returns. */
  endSteps: Step[];
  /** Those that come before the others. A browser parses markup before it changes the tree. */
  firstEndSteps: Step[];
}

let current: Operation | undefined;

export const currentOperation = (): Operation | undefined => current;

/**
 * Takes steps until there are no more. happy-dom lets a callback's error out of the call that caused
 * it. So the first error is thrown, after the last step, and any other can only be logged.
 */
export function takeSteps(next: () => Step | undefined): void {
  const errors: unknown[] = [];
  for (let step = next(); step; step = next()) {
    try {
      step();
    } catch (error) {
      if (errors.push(error) > 1) console.error(error);
    }
  }
  if (errors.length) throw errors[0];
}

function end({ firstEndSteps, endSteps }: Operation): void {
  if (!firstEndSteps.length && !endSteps.length) return;
  const steps = firstEndSteps.splice(0).concat(endSteps.splice(0)).reverse();
  takeSteps(() => steps.pop());
}

/** Runs an action as part of the operation that is under way, or else as a new one. */
export function operate<Result>(action: (operation: Operation) => Result): Result {
  const outer = current;
  if (outer && !outer.isYielding) return action(outer);
  const operation: Operation = {
    isYielding: false,
    replaced: undefined,
    departed: undefined,
    onInserted: undefined,
    parsed: [],
    endSteps: [],
    firstEndSteps: [],
  };
  current = operation;
  let result: Result | undefined;
  try {
    result = action(operation);
  } catch (error) {
    operation.firstEndSteps.unshift(() => {
      throw error;
    });
  }
  current = undefined;
  try {
    end(operation);
  } finally {
    current = outer;
  }
  return result as Result;
}

/** Runs a part of an operation in which happy-dom may run the page's code. */
export function yielding<Result>(operation: Operation, action: () => Result): Result {
  const { isYielding } = operation;
  operation.isYielding = true;
  try {
    return action();
  } finally {
    operation.isYielding = isYielding;
  }
}
