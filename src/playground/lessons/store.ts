import { create } from "zustand";
import type { Offer } from "../import/gather.ts";
import type { Side } from "./format/edit.ts";
import type { Lesson } from "./format/workshop.ts";
import type { Folder } from "./storage/shelf.ts";

/** A workshop as a learner takes it. */
export interface Course extends Folder {
  /** What its drafts and progress are stored under. */
  readonly key: string;
  /** The hash of its list of lessons. */
  readonly address: string;
}

export interface Learning {
  readonly mode: "learn";
  readonly course: Course;
  /** The lesson in the editor, also while the list shows. */
  readonly lesson: Lesson;
  readonly showsList: boolean;
}

export interface Teaching {
  readonly mode: "teach";
  readonly key: string;
  readonly lessonId: string;
  readonly side: Side;
}

interface LessonsState {
  /** Undefined while the editor holds something else. */
  readonly place?: Learning | Teaching;
  /** Set while the dialog of workshops is open. */
  readonly dialog?: { readonly offer?: Offer };
}

export const useLessons = create<LessonsState>(() => ({}));

export const lessonAddress = ({ address }: Course, { id }: Lesson): string => `${address}/${id}`;

export function showWorkshops(offer?: Offer): void {
  useLessons.setState({ dialog: { offer } });
}

/** Takes over a dropped or chosen zip or folder if it is a workshop, and says whether it did. */
export function claimWorkshop(offer: Offer): boolean {
  const has = (name: RegExp): boolean => offer.candidates.some(({ path }) => name.test(path));
  const isWorkshop = has(/(^|\/)workshop\.md(\.txt)?$/i) && has(/\/lesson\.md(\.txt)?$/i);
  if (isWorkshop) showWorkshops(offer);
  return isWorkshop;
}
