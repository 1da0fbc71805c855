import HtmlWebpackPlugin from '@htmlweave/webpack';

/** Rspack has webpack's plugin interface, and the class tells the two apart by the compiler that it is given. */
export default HtmlWebpackPlugin;
