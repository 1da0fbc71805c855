module.exports = require('@htmlweave/webpack');
