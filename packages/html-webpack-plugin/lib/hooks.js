module.exports = require('@htmlweave/webpack/lib/hooks');
