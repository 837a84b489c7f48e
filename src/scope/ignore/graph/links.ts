// Which functions a name stands for, across files.
import path from 'node:path';
import { groupBy } from '../../../model/groups.js';
import { memoize } from '../../../model/memoize.js';
import { ModuleResolver } from '../../../syntax/modules.js';
import type { Outline, Unit } from './outline.js';
import type { Use } from './uses.js';

/** Only what is `sure` can be dropped; `maybe` is enough to keep a function checked. */
export interface Targets {
  sure: Unit[];
  maybe: Unit[];
}

/** A name in a file; `*` for the module itself. */
export interface Home {
  outline: Outline;
  name: string;
}

const NONE: Targets = { sure: [], maybe: [] };
const SELF = ['self', 'this', 'cls', 'Self'];
const LONGEST_CHAIN = 10;

export const isConstructor = ({ name, owner }: Unit) =>
  owner !== '' &&
  ['__init__', '__post_init__', 'constructor', 'new', '_init', owner].includes(name);

const plain = (name: string) => name.toLowerCase().replace(/[-_]/g, '');
const hasImports = ({ language }: Outline) => language === 'python' || language === 'javascript';
const sureIfOne = (units: Unit[]): Targets =>
  new Set(units.map(({ outline, owner }) => `${outline.path} ${owner}`)).size === 1
    ? { sure: units, maybe: [] }
    : { sure: [], maybe: units };

function* outwards(unit: Unit | undefined): Generator<Unit> {
  for (let each = unit; each; each = each.parent) yield each;
}

export class Links {
  private readonly byPath: Map<string, Outline>;
  private readonly byName: Map<string, Unit[]>;
  private readonly constructors: Map<string, Unit[]>;
  private readonly modules: ModuleResolver;
  private readonly mentionedIn = memoize(
    ({ units }: Outline) =>
      new Set(units.flatMap(({ uses, owner }) => [owner, ...uses.map(({ name }) => name)])),
  );

  constructor(outlines: Outline[]) {
    const units = outlines.flatMap((outline) => outline.units);
    this.byPath = new Map(outlines.map((outline) => [outline.path, outline]));
    this.byName = groupBy(units, ({ name, outline }) => `${outline.language} ${name}`);
    this.constructors = groupBy(
      units.filter(isConstructor),
      ({ owner, outline }) => `${outline.path} ${owner}`,
    );
    this.modules = new ModuleResolver(this.byPath.keys());
  }

  targetsOf(use: Use, from: Unit): Targets {
    return use.on === undefined
      ? this.ofName(use.name, from)
      : this.ofMember(use.name, use.on, from);
  }

  /** Follows a dotted name through imports and re-exports. Null when it leads out of the repository. */
  homeOf(outline: Outline, dotted: string, depth = 0): Home | null {
    const binding = outline.imports
      .filter(({ local, offeredAs }) => `${dotted}.`.startsWith(`${offeredAs ?? local}.`))
      .sort((a, b) => b.local.length - a.local.length)[0];
    if (depth > LONGEST_CHAIN) return null;
    if (!binding) return this.ownOrStarred(outline, dotted, depth);
    const { module, imported, local, offeredAs } = binding;
    const file = this.modules.resolve(outline.path, module, imported);
    const target = file && this.byPath.get(file);
    if (!target) return null;
    const isModule = imported === '*' || file !== this.modules.resolve(outline.path, module);
    const rest = dotted.slice((offeredAs ?? local).length + 1);
    const inner =
      isModule || (imported === 'default' && rest)
        ? rest
        : [imported, rest].filter(Boolean).join('.');
    const name = inner === '' || inner === 'default' ? (target.defaultExport ?? '*') : inner;
    return this.homeOf(target, name, depth + 1);
  }

  private ownOrStarred(outline: Outline, dotted: string, depth: number): Home {
    const defines = ({ outline: { units }, name }: Home) =>
      units.some((unit) => `${name}.`.startsWith(`${unit.owner || unit.name}.`));
    const own = { outline, name: dotted };
    const stars = outline.imports.filter(({ local, imported }) => !local && imported === '*');
    for (const { module } of stars.length === 0 || defines(own) ? [] : stars) {
      const target = this.byPath.get(this.modules.resolve(outline.path, module) ?? '');
      const home = target && this.homeOf(target, dotted, depth + 1);
      if (home && defines(home)) return home;
    }
    return own;
  }

  private named(name: string, { outline }: { outline: Outline }): Unit[] {
    return this.byName.get(`${outline.language} ${name}`) ?? [];
  }

  private at({ outline, name: dotted }: Home): Unit[] {
    const [name = '', owner = ''] = dotted.split('.').reverse();
    const functions = this.named(name, { outline }).filter(
      (unit) => unit.outline === outline && unit.owner === owner && !unit.parent?.parent,
    );
    return [...functions, ...(this.constructors.get(`${outline.path} ${name}`) ?? [])];
  }

  /** An import that names no file may still be another package of the repository. */
  private behindImport(head: string, name: string, from: Unit): Targets {
    const binding = from.outline.imports.find(({ local }) => local.split('.')[0] === head);
    const parts = binding?.module.split(/[./]/) ?? [];
    const isNear = ({ outline }: Unit) =>
      outline.path.split(/[./]/).some((part) => parts.includes(part));
    return {
      sure: [],
      maybe: this.named(name === head ? (binding?.imported ?? name) : name, from).filter(isNear),
    };
  }

  private ofName(name: string, from: Unit): Targets {
    const named = this.named(name, from);
    const { outline } = from;
    for (const scope of outwards(from)) {
      const inner = named.filter(
        ({ parent, owner }) => parent === scope && (!owner || outline.language === 'csharp'),
      );
      if (inner.length > 0) return { sure: inner, maybe: [] };
      if (scope.variables.has(name)) return NONE;
    }
    if (outline.language === 'go') {
      const isBeside = (unit: Unit) =>
        path.posix.dirname(unit.outline.path) === path.posix.dirname(outline.path);
      return { sure: named.filter((unit) => !unit.owner && isBeside(unit)), maybe: [] };
    }
    if (!hasImports(outline))
      return sureIfOne(named.filter(({ owner }) => !owner || outline.language === 'csharp'));
    const home = this.homeOf(outline, name);
    if (!home) return this.behindImport(name, name, from);
    const sure = this.at(home);
    // A script with no imports shares its names with the others on the page.
    const isOpen =
      home.outline !== outline ||
      (outline.language === 'javascript' && outline.imports.length === 0);
    return { sure, maybe: sure.length === 0 && isOpen ? this.named(home.name, from) : [] };
  }

  private ofMember(name: string, receiver: string, from: Unit): Targets {
    const named = this.named(name, from);
    const scopes = [...outwards(from)];
    if (SELF.includes(receiver)) {
      const owner = scopes.find((unit) => unit.owner)?.owner ?? '';
      const own = named.filter((unit) => unit.outline === from.outline && unit.owner === owner);
      // A subclass may answer instead.
      if (own.length > 0) return { sure: own, maybe: named.filter((unit) => unit.owner) };
    }
    const variable = scopes.find(({ variables }) => variables.has(receiver))?.variables;
    const on = variable?.get(receiver) ?? receiver;
    if (hasImports(from.outline)) {
      const home = this.homeOf(from.outline, `${on}.${name}`);
      if (!home) return this.behindImport(on.split('.')[0] ?? on, name, from);
      const sure = this.at(home);
      if (sure.length > 0) return { sure, maybe: [] };
    } else {
      const last = plain(on.split('.').at(-1) ?? on);
      const endOf = (file: string) =>
        file
          .replace(/\.\w+$/, '')
          .split('/')
          .slice(-2);
      const isHeld = ({ owner, outline }: Unit) =>
        (owner ? [owner] : endOf(outline.path)).some((part) => plain(part) === last);
      if (named.some(isHeld)) return sureIfOne(named.filter(isHeld));
    }
    return this.ofUnknownReceiver(named, from);
  }

  /** Sure only of the one method of that name whose class the file speaks of. */
  private ofUnknownReceiver(named: Unit[], { outline }: Unit): Targets {
    if (named.length === 0) return NONE;
    const mentioned = this.mentionedIn(outline);
    const { sure } = sureIfOne(named.filter(({ owner }) => owner && mentioned.has(owner)));
    return { sure, maybe: named };
  }
}
