// The dialog that shows an exercise sheet and its worked answer, and prints them.

import { unsafeCSS } from "lit";
import type { Dialog } from "../../kit/dialog";
import type { RouteColours } from "../../player/map/colours";
import type { Session } from "../../player/state/session";
import { printDialog } from "../printing/print-dialog";
import { answerPage } from "./answer-page";
import { nextExercise } from "./exercise";
import styles from "./exercise-sheet.css?inline";
import { questionPage } from "./question-page";
import { decimalsFor, type Sheet } from "./sheet-parts";

const STYLES = unsafeCSS(styles);

/**
 * The sheet asks for the move that follows the step on the screen. This throws if none follows, and
 * gives null if it is interrupted.
 */
export async function exerciseSheetDialog(
  session: Session,
  colours: RouteColours,
  interrupted: AbortSignal,
): Promise<Dialog | null> {
  const exercise = await nextExercise(session, interrupted);
  if (interrupted.aborted) return null;
  if (!exercise) {
    throw new Error("The tabu search makes no iteration after this step. Go to an earlier one.");
  }
  colours.assign(exercise.setup, exercise.before.routes);
  const sheet: Sheet = { exercise, colours, decimals: decimalsFor(exercise) };
  return printDialog({
    title: "Exercise sheet",
    note: "The answer is on the second page.",
    styles: STYLES,
    pages: () => [questionPage(sheet), answerPage(sheet)],
  });
}
