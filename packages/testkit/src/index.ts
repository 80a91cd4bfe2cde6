export { checkPlugin, ContractError, type CheckFailure, type CheckOptions } from './check-plugin.js';
export type { CheckName } from './checks.js';
