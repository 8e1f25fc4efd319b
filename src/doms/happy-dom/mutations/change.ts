// One insertion or removal, and the steps that are to be taken for the nodes that it moves.
import { publicTarget } from '../internals';
import { ownerOf, parentOf, type NodeKeys } from './nodes';

export type Step = () => void;

/** A node that has a step, or is above one that has. */
interface Branch {
  step: Step | undefined;
  /** That of a shadow root comes first. */
  branches: Branch[];
}

export interface Change extends Branch {
  parent: Node;
  byNode: Map<Node, Branch> | undefined;
}

export const createChange = (parent: Node): Change => ({
  parent,
  step: undefined,
  branches: [],
  byNode: undefined,
});

function branchOf(keys: NodeKeys, change: Change, target: Node | null | undefined): Branch {
  if (!target || target === change.parent) return change;
  change.byNode ||= new Map();
  const node = publicTarget(keys, target) as Node;
  const found = change.byNode.get(node);
  if (found) return found;
  const branch: Branch = { step: undefined, branches: [] };
  const { branches } = branchOf(keys, change, ownerOf(keys, node));
  if (parentOf(keys, node)) branches.push(branch);
  else branches.unshift(branch);
  change.byNode.set(node, branch);
  return branch;
}

/**
 * Call it as happy-dom visits the node. Every version visits siblings in order, which is all we need.
 * Optimisation: a walk of our own would cost half as much again as happy-dom's.
 */
export function setStep(keys: NodeKeys, change: Change, node: Node, step: Step): void {
  branchOf(keys, change, node).step = step;
}

/** Appends the steps of a change to a list, in shadow-including tree order. */
export function listSteps({ step, branches }: Branch, steps: Step[]): void {
  if (step) steps.push(step);
  for (const branch of branches) listSteps(branch, steps);
}
