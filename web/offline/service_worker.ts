// Keeps the whole site for use with no network.
//
// Every file but the page itself has its content's hash in its name, so a page can only ever load the files
// that were built with it. The page comes from the network where there is one, so a new deployment shows at
// once; otherwise it comes from the cache that holds all of its files.

declare const self: ServiceWorkerGlobalScope;
/** From web/tools/build_site.ts. The page of this version names `entry`. */
declare const SITE: { version: string; entry: string; files: string[] };

const PATIENCE_MS = 3000;
const scope = self.registration.scope;
const cachePrefix = `jternary ${scope} `;
const cacheName = cachePrefix + SITE.version;

/** The page goes in last. */
async function isWhole(name: string): Promise<boolean> {
  return (await caches.match(scope, { cacheName: name })) !== undefined;
}

async function install(): Promise<void> {
  const page = await fetch(new URL("index.html", scope), { cache: "no-cache" });
  const html = await page.text();
  if (!page.ok || !html.includes(SITE.entry)) throw new Error("The page belongs to another deployment");
  const cache = await caches.open(cacheName);
  await cache.addAll(SITE.files).catch(async (error) => {
    if (!(await isWhole(cacheName))) await caches.delete(cacheName);
    throw error;
  });
  // Made anew, because a response that came by a redirect cannot answer a navigation.
  await cache.put(scope, new Response(html, { headers: { "Content-Type": "text/html; charset=utf-8" } }));
  await self.skipWaiting();
}

/** The version before this one stays, for tabs that still run it and may yet open the Code view. */
async function activate(): Promise<void> {
  const older = (await caches.keys()).filter((name) => name.startsWith(cachePrefix) && name !== cacheName);
  // An install that the browser broke off has left a cache that never was a version.
  const previous = older[(await Promise.all(older.map(isWhole))).lastIndexOf(true)];
  await Promise.all(older.filter((name) => name !== previous).map((name) => caches.delete(name)));
  await self.clients.claim();
}

async function respondWithPage(request: Request): Promise<Response> {
  const cached = await caches.match(scope, { cacheName });
  const fresh = fetch(request, { cache: "no-cache" });
  if (!cached) return fresh;
  const usable = fresh.then(
    (response) => (response.ok || response.type === "opaqueredirect" ? response : cached),
    () => cached,
  );
  return Promise.race([usable, new Promise<Response>((resolve) => setTimeout(resolve, PATIENCE_MS, cached))]);
}

async function respondWithAsset(request: Request): Promise<Response> {
  return (await caches.match(request, { ignoreVary: true })) ?? fetch(request);
}

self.addEventListener("install", (event) => event.waitUntil(install()));
self.addEventListener("activate", (event) => event.waitUntil(activate()));
self.addEventListener("fetch", (event) => {
  const { request } = event;
  const [address = ""] = request.url.split(/[?#]/, 1);
  if (request.method !== "GET") return;
  if (address === scope || address === `${scope}index.html`) event.respondWith(respondWithPage(request));
  else if (address.startsWith(`${scope}assets/`)) event.respondWith(respondWithAsset(request));
});

export {};
