// Lets Node.js find the modules as the pages do.
import { register } from "node:module";

const folders = {
  "page/": "planner/src/main/resources/org/reliefplan/planner/page/",
  "app/": "app/src/main/resources/org/reliefplan/app/web/",
};
const root = new URL("../../", import.meta.url).href;

register(
  `data:text/javascript,${encodeURIComponent(`
  export function resolve(name, context, next) {
    const [start, folder] = ${JSON.stringify(Object.entries(folders))}.find(([start]) => name.startsWith(start)) ?? [];
    return next(folder ? ${JSON.stringify(root)} + folder + name.slice(start.length) : name, context);
  }
  export const load = (url, context, next) => next(url, url.includes("/resources/") && url.endsWith(".js") ? { ...context, format: "module" } : context);`)}`,
);
