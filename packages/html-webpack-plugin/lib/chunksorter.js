module.exports = require('@htmlweave/webpack/lib/chunksorter');
