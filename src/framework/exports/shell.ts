export type { Logger } from "../app/logger.ts";
export type { Notification, NotifyOptions, Severity } from "../app/notifications.ts";
export { App } from "../shell/app.ts";
export { Toast } from "../shell/toasts.ts";
export { Footer, type FooterOptions } from "../widgets/footer.ts";
export { Header, type HeaderOptions } from "../widgets/header.ts";
