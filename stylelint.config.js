// Refuses CSS that a browser in package.json's `browserslist` lacks, going by MDN's compatibility data.
export default {
  plugins: ['stylelint-browser-compat'],
  rules: {
    'plugin/browser-compat': [
      true,
      {
        allow: {
          // Refinements: a browser that ignores one of them still shows a usable page.
          features: [
            'at-rules.page',
            'properties.accent-color',
            'properties.field-sizing',
            'properties.paint-order',
            'properties.resize',
            'properties.scrollbar-gutter',
            'properties.text-wrap',
            'selectors.fullscreen',
          ],
        },
      },
    ],
  },
};
