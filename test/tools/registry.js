// What the built product says of its tools, so that a new one is installed and tested with no list to extend.
import { describeTools } from '../../dist/bundle/index.js';

export const { tools, toolchains } = await describeTools();

const all = [
  ...tools.flatMap(({ packages }) => packages),
  ...toolchains.flatMap((each) => each.package ?? []),
];

/** Every package that qc may provide from a registry, once. */
export const packagesOn = (registry) => [
  ...new Map(
    all.filter((each) => each.registry === registry).map((each) => [each.name + each.pin, each]),
  ).values(),
];

export const pinOf = (name) => all.findLast((each) => each.name === name).pin;
