// #tutorial, #workshop (served), #lessons/ID (opened before) and #lessons/v1.… (a link), each with an optional /LESSON;
// and #teach/KEY/LESSON, with an optional /solution.
import { showNotice } from "../project/notices.ts";
import { navigate, setAddress } from "../project/router.ts";
import { unescapeHash } from "../share/address.ts";
import { openDesk } from "./desk.ts";
import { editorFiles, type Side, withEditorFiles } from "./format/edit.ts";
import { fileToEdit, LESSON_FILE, type Lesson, slug } from "./format/workshop.ts";
import { linkedCourse, openedCourse, servedCourse, tutorialCourse } from "./learn/courses.ts";
import { type Folder, keepWritten, readFolder } from "./storage/shelf.ts";
import { readDraft, readProgress, writeDraft } from "./storage/work.ts";
import { type Course, lessonAddress, useLessons } from "./store.ts";

function learn(course: Course, wanted: string): void {
  const { key, workshop } = course;
  const { place } = useLessons.getState();
  const find = (id: string): Lesson | undefined => workshop.lessons.find((lesson) => lesson.id === id);
  const named = find(wanted);
  const lesson =
    named ??
    (place?.mode === "learn" && place.course.key === key ? find(place.lesson.id) : undefined) ??
    workshop.lessons.find(({ id }) => !readProgress(key, id).isDone) ??
    workshop.lessons[0];
  setAddress(named ? lessonAddress(course, named) : course.address, { replace: true });
  openDesk({
    id: `learn/${key}/${lesson.id}`,
    name: lesson.title.replaceAll("`", ""),
    activeFile: fileToEdit(lesson),
    place: { mode: "learn", course, lesson, showsList: !named },
    read: () => readDraft(key, lesson),
    write: (files) => writeDraft(key, lesson, files),
  });
  if (wanted && !named)
    showNotice({
      tone: "warning",
      title: `There is no lesson “${wanted.slice(0, 60)}”.`,
      text: "Choose one from the list.",
    });
}

function teach(key: string, wanted: string, side: Side): void {
  const lessons = readFolder("written", key)?.workshop.lessons;
  if (!lessons?.[0])
    throw new Error("It names a workshop that is being written in another browser. To send one, use Hand out.");
  const lessonId = lessons.some(({ id }) => id === wanted) ? wanted : lessons[0].id;
  // Its folder's number changes whenever lessons move.
  const locate = (): [Folder, Lesson] | undefined => {
    const folder = readFolder("written", key);
    const lesson = folder?.workshop.lessons.find(({ id }) => id === lessonId);
    return folder && lesson && [folder, lesson];
  };
  const [{ workshop }, first] = locate() as [Folder, Lesson];
  const { place } = useLessons.getState();
  const isSameLesson = place?.mode === "teach" && place.key === key && place.lessonId === lessonId;
  if (lessonId !== wanted)
    setAddress(`teach/${key}/${lessonId}${side === "solution" ? "/solution" : ""}`, { replace: true });
  openDesk({
    id: `teach/${key}/${lessonId}/${side}`,
    name: `${workshop.title}: ${side}`,
    activeFile: isSameLesson || side === "solution" ? fileToEdit(first) : LESSON_FILE,
    place: { mode: "teach", key, lessonId, side },
    read() {
      const found = locate();
      return found && editorFiles(found[0].files, found[1], side);
    },
    write(files) {
      const found = locate();
      if (found) keepWritten(key, withEditorFiles(found[0].files, found[1], side, files));
    },
    onDeleted: () => void navigate(readFolder("written", key) ? `teach/${key}` : "", { replace: true }),
  });
}

function courseAt(kind: string, name: string, signal: AbortSignal): Course | Promise<Course> {
  if (kind === "tutorial") return tutorialCourse();
  const { place } = useLessons.getState();
  const open = place?.mode === "learn" ? place.course : undefined;
  // A lesson stays reachable while the teacher's server is away. Reloading the page fetches the folder again.
  if (kind === "workshop") return open?.address === "workshop" ? open : servedCourse(signal);
  if (!/^v\d+\./.test(name)) return openedCourse(slug(name));
  return open?.address === `lessons/${name}` ? open : linkedCourse(name);
}

export async function visit(hash: string, signal: AbortSignal): Promise<void> {
  if (signal.aborted) return;
  const [start, ...parts] = unescapeHash(hash)
    .replace(/[?&].*/s, "")
    .split("/");
  const kind = /^[a-z]+/.exec(start)?.[0] ?? "";
  const [name = "", lesson = "", side] = kind === "lessons" || kind === "teach" ? parts : ["", ...parts];
  if (kind === "teach") return teach(slug(name), slug(lesson), side === "solution" ? side : "starter");
  const course = await courseAt(kind, name, signal);
  if (!signal.aborted) learn(course, slug(lesson));
}
