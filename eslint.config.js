import { workspaceConfig } from './tooling/eslint-config/index.js';

export default workspaceConfig(import.meta.dirname);
