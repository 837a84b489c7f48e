import * as core from '@actions/core';
import type { Result } from '../model/result.js';
import { shorten } from '../model/words.js';
import { inertInLogs } from '../report/escape.js';
import { brokenChecks, PHASE_TITLES, problemsOf } from '../report/figures.js';

/** GitHub shows ten errors and ten warnings per step, and cuts messages at 4,096 characters. */
const SLOTS = 10;
const LONGEST_MESSAGE = 4000;

interface Annotation extends core.AnnotationProperties {
  message: string;
}

/** `reserved` error slots stay free for the step's own failure message. */
export function annotate(result: Result, reserved: number): void {
  const problems = problemsOf(result);
  const ofSeverity = (wanted: string) =>
    problems
      .filter(({ severity }) => severity === wanted)
      .map(({ phase, rule, path, line, column, message, recommendation }): Annotation => ({
        title: `${PHASE_TITLES[phase]}: ${rule}`,
        file: path ?? undefined,
        startLine: line ?? undefined,
        startColumn: column ?? undefined,
        message: recommendation ? `${message}\n${recommendation}` : message,
      }));
  const broken = brokenChecks(result).map(({ phase, reason, remedy }) => ({
    title: `${PHASE_TITLES[phase]}: no result`,
    message: `${reason}\n${remedy}`,
  }));

  let cut = 0;
  const emit = (send: typeof core.error, annotations: Annotation[], slots: number) => {
    for (const { message, ...properties } of annotations.slice(0, slots))
      send(inertInLogs(shorten(message, LONGEST_MESSAGE)), properties);
    cut += Math.max(annotations.length - slots, 0);
  };
  emit(core.error, [...broken, ...ofSeverity('error')], SLOTS - reserved);
  emit(core.warning, ofSeverity('warning'), SLOTS);
  if (cut > 0)
    core.notice(
      `${cut} more findings did not fit in annotations; the job summary and the report list them.`,
    );
}
