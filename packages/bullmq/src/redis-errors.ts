import { messageOf } from './status.js';

/** Before Redis 7, a script's error has its code in the middle of the message. */
const READ_ONLY = /(^|-)READONLY /;
const TEMPORARY = /(^|-)(BUSY|LOADING|MASTERDOWN|NOREPLICAS) |max number of clients|\b(EPIPE|ECONNRESET)\b/;
const DENIED = /(^|-)(NOPERM|NOAUTH|WRONGPASS) |The user executing the script can't|ACL failure in script/;
const LOST_LEASE = /^(could not renew lock|Missing (lock|key)|Lock mismatch) for job /;

/** Whether Redis refused a write because it is a replica. */
export const isReadOnly = (error: unknown) => READ_ONLY.test(messageOf(error));

/** Whether a command failed for a reason that passes by itself, and so counts as an outage. */
export const isTemporary = (error: unknown) => TEMPORARY.test(messageOf(error));

/** Whether an error is Redis's own answer to a command. */
export const isReplyError = (error: Error) => error.name === 'ReplyError';

/** Whether Redis refused a user's password, or its right to a command, a key or a channel. */
export const isDenied = (error: unknown) => DENIED.test(messageOf(error));

/** Whether BullMQ found that a job in hand is no longer this worker's. */
export const isLostLease = (error: unknown) => LOST_LEASE.test(messageOf(error));
