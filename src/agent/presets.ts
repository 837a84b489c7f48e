// The agents known by name. None may load the repository's own settings, hooks or MCP servers,
// which would run beside the agent's key.
import path from 'node:path';
import type { Variables } from '../system/environment.js';
import { realPath } from '../system/paths.js';

/** What a call may do. Each includes those before it. */
export type Rights = 'read' | 'edit' | 'run';

export interface Preset {
  /** For a call that works in `cwd`. */
  args(rights: Rights, cwd: string): string[];
  env?: Variables;
}

function withParents(folder: string): string[] {
  const parent = path.dirname(folder);
  return parent === folder ? [folder] : [folder, ...withParents(parent)];
}

/** Codex trusts a folder that it may write to unless told otherwise, and splits a dotted key at every dot. */
function distrust(cwd: string): string {
  const entries = withParents(realPath(cwd)).map(
    (folder) => `${JSON.stringify(folder)}={trust_level="untrusted"}`,
  );
  return `projects={${entries.join(',')}}`;
}

const PRESETS: Record<string, Preset> = {
  claude: {
    // --bare would shut out a subscription's login too.
    args: (rights) => [
      ...['--print', '--setting-sources', 'user', '--strict-mcp-config'],
      ...(rights === 'read' ? [] : ['--permission-mode', 'acceptEdits']),
      ...(rights === 'run' ? ['--allowedTools', 'Bash'] : []),
    ],
  },
  codex: {
    args: (rights, cwd) => [
      ...['exec', '--skip-git-repo-check', '-c', distrust(cwd)],
      ...['--sandbox', rights === 'read' ? 'read-only' : 'workspace-write'],
      ...(rights === 'run' ? ['-c', 'sandbox_workspace_write.network_access=true'] : []),
      '-',
    ],
  },
  copilot: {
    args: (rights) => [
      ...['-s', '--no-ask-user'],
      ...(rights === 'read' ? [] : ['--allow-tool=write']),
      ...(rights === 'run' ? ['--allow-tool=shell'] : []),
    ],
    env: {
      COPILOT_ALLOW_ALL: 'false',
      GITHUB_COPILOT_PROMPT_MODE_EXTENSIONS: 'false',
      GITHUB_COPILOT_PROMPT_MODE_REPO_HOOKS: 'false',
      GITHUB_COPILOT_PROMPT_MODE_WORKSPACE_MCP: 'false',
    },
  },
};

export const presetNamed = (name: string) =>
  Object.hasOwn(PRESETS, name) ? PRESETS[name] : undefined;
