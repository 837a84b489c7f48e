const TOOLING =
  /(^|\/)(scripts?|bin|extras?|tools?|build|release|hack|ci|playwright|\.[^/]+)\/|(^|\/)(setup\.py|gulpfile\.\w+)$|\.config\.[cm]?[jt]s$/;

/** Maintainers run it on input of their own, and it is not deployed. */
export const isTooling = (path: string) => TOOLING.test(path);
