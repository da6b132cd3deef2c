// Says why the site's script did not run. It is written in ES5 and is not bundled, so that it works
// in browsers that cannot read that script.
//
// index.html holds the message, which is visible unless this hides it. So a page on which no script
// runs is not blank either. This runs before the message's text is parsed, so that never flashes.
// The site's script withdraws the message (start-message.ts), and has had its turn by
// DOMContentLoaded. Only that decides, so neither a slow load nor someone else's error can bring
// the message up.

(function () {
  var message = document.getElementById("start-failure");
  var pageFolder = location.href.replace(/[?#].*/, "").replace(/[^/]*$/, "");
  var lastOwnError = null;

  /** The scripts of browser extensions have addresses of their own. */
  function noteError(event) {
    if (event.filename && event.filename.indexOf(pageFolder) === 0) lastOwnError = event;
  }

  function reason() {
    var knowsModules = "noModule" in document.createElement("script");
    if (!knowsModules) return "This browser is too old to run its script.";
    if (lastOwnError) {
      var cause = /SyntaxError/.test(lastOwnError.message)
        ? "This browser cannot read its script, most likely because the browser is too old."
        : "An error stopped its script.";
      return cause + " The browser says: \u201c" + lastOwnError.message + "\u201d";
    }
    if (location.protocol === "file:" && document.querySelector("script[src]")) {
      return "This page needs a web server. From a disk, open splitabu.html instead.";
    }
    return "Its script could not be loaded or run. Check your connection.";
  }

  function checkStart() {
    window.removeEventListener("error", noteError);
    var retry = message.querySelector("button");
    retry.removeAttribute("hidden");
    retry.addEventListener("click", function () {
      location.reload();
    });
    // The site's script has withdrawn the message, or has shown it with a reason of its own.
    if (!message.parentNode || !message.hasAttribute("hidden")) return;
    document.getElementById("start-failure-reason").textContent = reason();
    message.removeAttribute("hidden");
  }

  message.setAttribute("hidden", "");
  window.addEventListener("error", noteError);
  document.addEventListener("DOMContentLoaded", checkStart);
})();
