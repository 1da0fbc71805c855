/**
 * Runs in the browser, and reloads its page when that has a new version. The dev server's client posts a message to
 * the window after each build. A page with no entry has no such client, and asks once a second.
 */
export const RELOAD_CLIENT = `(function (script) {
  var page = script.getAttribute('data-page');
  var version = script.getAttribute('data-version');
  var url = script.src.replace(/[^/]*$/, 'versions.json');
  var hasClient = false;
  var key = 'htmlweave ' + page;
  var lastReload;
  try {
    lastReload = sessionStorage.getItem(key);
    sessionStorage.removeItem(key);
  } catch (error) {}

  function check() {
    return fetch(url, { cache: 'no-cache' })
      .then(function (response) { return response.json(); })
      .then(function (versions) {
        if (!versions[page] || versions[page] === version) return;
        // A stale copy of the page, as from a service worker, would otherwise reload for ever.
        if (lastReload === version + ' ' + versions[page]) return;
        try { sessionStorage.setItem(key, version + ' ' + versions[page]); } catch (error) {}
        location.reload();
      });
  }

  function poll(delay) {
    setTimeout(function () {
      if (hasClient) return;
      if (document.hidden) return poll(1000);
      check().then(function () { poll(1000); }, function () { poll(Math.min(delay * 2, 15000)); });
    }, delay);
  }

  addEventListener('message', function (event) {
    if (event.source !== window || !/^webpack(Ok|StillOk|Warnings|Errors)$/.test(event.data && event.data.type)) return;
    hasClient = true;
    check().catch(function () {});
  });
  poll(1000);
})(document.currentScript);
`;

/** A handler for the client's tag that loads it from another URL. */
export function retryFrom(url: string): string {
  return `var s=document.createElement('script');s.src='${url}';s.dataset.page=this.dataset.page;s.dataset.version=this.dataset.version;this.after(s)`;
}
