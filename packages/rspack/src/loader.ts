import loader from '@htmlweave/webpack/loader';

export default loader;
