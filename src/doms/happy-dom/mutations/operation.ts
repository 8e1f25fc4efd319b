// One call of the page that changes a tree. happy-dom makes many insertions and removals of it.
import { listSteps, type Change, type Step } from './change';

export interface Operation {
  /** Whether happy-dom may now run the page's code, whose calls are operations of their own. */
  isYielding: boolean;
  /** Its insertions and removals, in the Standard's order. */
  changes: Change[];
  /** The one that happy-dom is carrying out. */
  change: Change | undefined;
  /** Announces the insertion that is under way. */
  onInserted: Step | undefined;
  /** The child that is being replaced. happy-dom removes it last, and the Standard first. */
  replaced: { child: Node; removal?: Change } | undefined;
  /** The latest element that happy-dom has made for it, as its parser does. */
  parsed: Element | undefined;
  /** The slots among all of those. */
  parsedSlots: Set<Node> | undefined;
  /** Whether it sets the markup of a template, whose elements a browser does not upgrade. */
  fillsTemplate: boolean;
  /** What is to be done before the call returns, and before the steps of the changes. */
  endSteps: Step[];
}

let current: Operation | undefined;

export const currentOperation = (): Operation | undefined => current;

/**
 * Takes steps until there are no more. happy-dom lets a callback's error out of the call that caused
 * it. So the first error is thrown, after the last step, and any other can only be logged.
 */
export function takeSteps(next: () => Step | undefined): void {
  let first: { error: unknown } | undefined;
  for (let step = next(); step; step = next()) {
    try {
      step();
    } catch (error) {
      if (first) console.error(error);
      first ||= { error };
    }
  }
  if (first) throw first.error;
}

function end({ endSteps, changes }: Operation): void {
  for (const change of changes) listSteps(change, endSteps);
  if (!endSteps.length) return;
  endSteps.reverse();
  takeSteps(() => endSteps.pop());
}

/** Runs an action as part of the operation that is under way, or else as a new one. */
export function operate<Result>(action: (operation: Operation) => Result): Result {
  const outer = current;
  if (outer && !outer.isYielding) return action(outer);
  const operation: Operation = {
    isYielding: false,
    replaced: undefined,
    changes: [],
    change: undefined,
    onInserted: undefined,
    parsed: undefined,
    parsedSlots: undefined,
    fillsTemplate: false,
    endSteps: [],
  };
  current = operation;
  let result: Result | undefined;
  try {
    result = action(operation);
  } catch (error) {
    operation.endSteps.unshift(() => {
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
