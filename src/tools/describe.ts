import { ECOSYSTEMS } from '../ecosystems/registry.js';
import { nameOfTool } from '../kit/tool-facts.js';
import { TOOLS } from './all.js';

/** The registries as plain data, for the table in docs/tools.md and for the tests' installers. */
export function describeTools() {
  return {
    tools: TOOLS.map((tool) => ({
      name: tool.name,
      reportedAs: nameOfTool(tool),
      phase: tool.phase,
      language: tool.anyProject ? null : tool.from.ecosystem.name,
      about: tool.about,
      config: [...(tool.config ?? []), ...(tool.settings ?? [])],
      versions: tool.versions,
      packages: tool.from.packages ?? [],
    })),
    toolchains: ECOSYSTEMS.flatMap(({ toolchain }) => toolchain),
  };
}
