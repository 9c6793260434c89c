// What the parts of one run share.
import type { ScratchClone } from '../git/scratch-clone';
import type { GitHub } from '../github/client';
import type { Job } from './event';
import type { Inputs } from './inputs';

export interface Run {
  readonly inputs: Inputs;
  readonly job: Job;
  readonly clone: ScratchClone;
  readonly github: GitHub;
  /** Such as `https://github.com/owner/name`. */
  readonly repositoryUrl: string;
}

/** Another run, or a person, moved a branch after it was read. The work starts again from what is there now. */
export class BranchMoved extends Error {
  constructor(branch: string) {
    super(`The branch ${branch} moved while sh2ps worked on it.`);
  }
}
