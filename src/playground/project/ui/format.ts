export function count(amount: number, noun: string): string {
  return `${amount.toLocaleString("en")} ${noun}${amount === 1 ? "" : "s"}`;
}

export function formatTime(time: number): string {
  const date = new Date(time);
  if (date.toDateString() === new Date().toDateString())
    return `today, ${date.toLocaleTimeString([], { timeStyle: "short" })}`;
  return date.toLocaleString([], { dateStyle: "medium", timeStyle: "short" });
}
