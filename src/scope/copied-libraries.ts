import { groupBy } from '../model/groups.js';

const LICENSED_LIBRARY = /^((?:.*\/)?libs?\/[^/]+\/)licen[sc]e\b[^/]*$/i;
const MANIFEST =
  /^(.*\/)(package\.json|project\.json|pyproject\.toml|setup\.py|Cargo\.toml|go\.mod|[^/]*\.csproj)$/;
/** What `pip install --target` leaves beside each package. */
const INSTALL_RECORD = /^(.+\/)[^/]+\.dist-info\/RECORD$/;
/** Packages that many others depend on. Several side by side were not written here. */
const COMMON_PACKAGE =
  /^(.+\/)(?:(?:six|typing_extensions)|(?:requests|urllib3|certifi|idna|chardet|bs4|dateutil|pytz|yaml|jinja2)\/__init__)\.py$/;
const ENOUGH_PACKAGES = 3;

/** Tells the files of other people's libraries by what lies beside them in the tree. */
export function copiedLibrariesIn(files: readonly string[]): (file: string) => boolean {
  const foldersWith = (mark: RegExp) => files.flatMap((file) => mark.exec(file)?.[1] ?? []);
  const withManifest = new Set(foldersWith(MANIFEST));
  const withPackages = [...groupBy(foldersWith(COMMON_PACKAGE), (folder) => folder)].flatMap(
    ([folder, { length }]) => (length >= ENOUGH_PACKAGES ? folder : []),
  );
  const marked = [
    ...foldersWith(LICENSED_LIBRARY),
    ...foldersWith(INSTALL_RECORD),
    ...withPackages,
  ];
  const folders = [...new Set(marked)].filter((folder) => !withManifest.has(folder));
  return (file) => folders.some((folder) => file.startsWith(folder));
}
