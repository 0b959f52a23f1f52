export * from "cellwork";
