export const PORT: number = Number(process.env.E2E_PORT ?? 4300);
/** The site must work from any folder of a host, so the tests never serve it from the root. */
export const SUB_PATH = "/some/sub-path/";
export const SITE_URL: string = `http://127.0.0.1:${PORT}${SUB_PATH}`;
