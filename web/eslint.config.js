import js from "@eslint/js";
import globals from "globals";

const AS_MARKUP = ["innerHTML", "outerHTML", "insertAdjacentHTML", "write", "createContextualFragment"];

export default [
  js.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, L: "readonly", echarts: "readonly" } },
    rules: {
      "no-restricted-properties": [
        "error",
        ...AS_MARKUP.map((property) => ({ property, message: "Users' text must stay text: use el()." })),
      ],
      "no-restricted-syntax": [
        "error",
        {
          selector:
            "ExportDefaultDeclaration, ExportAllDeclaration, ExportSpecifier, ImportNamespaceSpecifier, ImportExpression, ExportNamedDeclaration > [kind='let']",
          message: "Scripts.java joins only named imports, and export before a function, a class or a const.",
        },
      ],
      "no-eval": "error",
      "no-implied-eval": "error",
      "no-var": "error",
      eqeqeq: ["error", "smart"],
      "max-lines": ["error", { max: 300, skipBlankLines: true }],
    },
  },
];
