module.exports = require('@htmlweave/webpack/lib/html-tags');
