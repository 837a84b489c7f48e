import path from 'node:path';
import { isToolConfig } from './tool-config.js';

const GOVERNING =
  /^(package-lock\.json|npm-shrinkwrap\.json|pnpm-(lock|workspace)\.yaml|yarn\.lock|bun\.lockb?|(uv|poetry|pdm)\.lock|Cargo\.lock|project\.godot|go\.(mod|sum|work)|Pipfile(\.lock)?|setup\.py|requirements.*\.txt|\.qc-config\.ya?ml|\.qaignore|\.?babel(rc|\.config).*|\.npmrc|\.python-version|\.nvmrc)$/;

/** Whether a file says how the code around it is built or checked. */
export const governs = (file: string) =>
  GOVERNING.test(path.posix.basename(file)) || isToolConfig(file);
