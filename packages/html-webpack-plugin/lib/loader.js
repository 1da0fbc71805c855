module.exports = require('@htmlweave/webpack/lib/loader');
