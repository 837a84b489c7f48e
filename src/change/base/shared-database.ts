import path from 'node:path';
import type { Observation } from '../../model/outcome.js';
import { isProse, isTest } from '../../scope/classify.js';
import { languageOf } from '../../syntax/endings.js';
import { anyOf, CodeLinks, textOf } from '../../scope/mentions.js';
import type { Scope } from '../../scope/scope.js';
import type { Variables } from '../../system/environment.js';
import { isUnder } from '../../system/paths.js';
import { nameOf, type Diff, type FileChange } from '../diff/diff.js';

const MIGRATION_PLACE =
  /migrat|(^|\/)(alembic|liquibase|flyway|changelogs?|seeds?)\/|(^|\/)(schema|structure|seeds?)\.(sql|prisma|rb|hcl)$/i;
const SCHEMA_EDIT =
  /\b(alter|create|drop)\s+(table|view|type|(unique\s+)?index|trigger)\b|\brename\s+(column|to)\b|\b(rename|drop|alter|add)_?(column|table)\b/i;
const SCHEMA_MISMATCH =
  /no such (column|table)|has no column|unknown column|invalid (column|object) name|(column|relation|table)\b.*(does not|doesn't) exist|Undefined(Column|Table)/i;
const DATABASE_VARIABLE =
  /(^|_)(DB|DATABASE|DSN|SQL\w*|POSTGRES\w*|MYSQL|MARIADB|MONGO\w*|REDIS)(_|$)|^PG(HOST|DATABASE|SERVICE)$/;
const OUTSIDE_DATABASE =
  /\b(postgres(ql)?|mysql|mariadb|mongodb|mssql|sqlserver|rediss?)(\+\w+)?:\/\/|sqlite:\/{4}|["'](\/|\.\.\/|~|[A-Z]:\\)[^"'\n]*\.(db|sqlite3?)["']|\b(psycopg2?|asyncpg|pymysql|pymongo|mysql2|mongoose|pgx)\b|["']pg["']|django\.db\.backends\.(?!sqlite)/;
const USES_DATABASE =
  /sqlite|sqlalchemy|psycopg|asyncpg|mysql|postgres|["']pg["']|prisma|knex|sequelize|typeorm|drizzle|mongo|redis|database|sqlx|diesel|gorm|django\.(db|test)|\bdb\b|\bselect\b.*\bfrom\b/i;
const SETTINGS = /\.(ya?ml|toml|ini|cfg|json)$|(^|\/)\.env[^/]*$/;

const firstChangedRows = ({ hunks }: FileChange) =>
  hunks.flatMap(({ added, removed }) => [...added.slice(0, 2000), ...removed.slice(0, 2000)]);

export function isMigration(change: FileChange): boolean {
  const file = nameOf(change);
  if (isProse(file)) return false;
  const isScript = languageOf(file) !== null || file.endsWith('.sql');
  return (
    (MIGRATION_PLACE.test(file) && !(isTest(file) && languageOf(file))) ||
    (isScript && !isTest(file) && firstChangedRows(change).some((row) => SCHEMA_EDIT.test(row)))
  );
}

/** Tells whether a failure on both sides may come of the change having altered a database that both reach. */
export class SharedDatabase {
  private readonly links: CodeLinks;
  private migrations: string[] | undefined;
  private isOutside: boolean | undefined;

  constructor(
    private readonly scope: Scope,
    private readonly diff: Diff,
    private readonly env: Variables,
  ) {
    this.links = new CodeLinks(scope);
  }

  /** The changed file that may be to blame. */
  alteredBy({ path: file, message }: Observation): string | undefined {
    const [migration] = (this.migrations ??= this.diff.files.filter(isMigration).map(nameOf));
    const complaint = message.split('\n').find((row) => SCHEMA_MISMATCH.test(row));
    if (complaint) {
      const subject = complaint.slice(complaint.search(SCHEMA_MISMATCH));
      const names = subject.match(/\w+/g)?.filter((word) => !ERROR_WORD.test(word)) ?? [];
      const named = anyOf(names, 'i');
      const change = this.diff.files.find(
        (each) => !isProse(nameOf(each)) && firstChangedRows(each).some((row) => named.test(row)),
      );
      if (change) return migration ?? nameOf(change);
    }
    return migration && this.hasOutsideDatabase() && this.mayUseIt(file) ? migration : undefined;
  }

  private hasOutsideDatabase(): boolean {
    const { scope, env } = this;
    if (this.isOutside !== undefined) return this.isOutside;
    const texts = (wanted: (file: string) => unknown, sign: RegExp) =>
      scope.all.some((file) => wanted(file) && sign.test(textOf(scope, file)));
    const isSetting = (file: string) => SETTINGS.test(file) || /(Makefile|\.sh)$/.test(file);
    // Django's tests build a database of their own from each side's migrations, unless told to keep it.
    const buildsItsOwn =
      texts((file) => file.endsWith('manage.py'), /django/i) &&
      !texts(isSetting, /--(keepdb|reuse-db)/) &&
      !texts((file) => file.endsWith('conftest.py'), /def django_db_setup/);
    const isNamedByVariable = Object.entries(env).some(
      ([name, value]) =>
        (DATABASE_VARIABLE.test(name) && value !== '' && !value.includes(':memory:')) ||
        OUTSIDE_DATABASE.test(`"${value}"`),
    );
    return (this.isOutside =
      !buildsItsOwn &&
      (isNamedByVariable ||
        texts((file) => languageOf(file) ?? SETTINGS.test(file), OUTSIDE_DATABASE)));
  }

  private mayUseIt(test: string | null): boolean {
    if (test === null) return true;
    const folder = path.posix.dirname(test);
    const implied = this.scope.all.filter((file) =>
      /\.(go|rs)$/.test(test)
        ? path.posix.dirname(file) === folder
        : /(^|\/)(conftest\.py|[^/]*setup[^/]*\.[cm]?[jt]s)$/i.test(file) &&
          isUnder(path.posix.dirname(file), test),
    );
    return [...this.links.from([test, ...implied])].some((file) =>
      USES_DATABASE.test(textOf(this.scope, file)),
    );
  }
}

const ERROR_WORD =
  /^(no|such|column|table|has|named|unknown|invalid|object|name|relation|does|doesn|t|not|exist|in|of|field|list|\d+)$/i;
