import { messageOf } from './status.js';

/** Before Redis 7, a script's error has its code in the middle of the message. */
const READ_ONLY = /(^|-)READONLY /;
const TEMPORARY = /(^|-)(BUSY|LOADING|MASTERDOWN|NOREPLICAS) |max number of clients/;

/** Whether Redis refused a write because it is a replica. */
export const isReadOnly = (error: unknown) => READ_ONLY.test(messageOf(error));

/** Whether Redis refused a command for a reason that passes by itself, and so counts as an outage. */
export const isTemporary = (error: unknown) => TEMPORARY.test(messageOf(error));
