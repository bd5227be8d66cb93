export { VisitorFrame as default } from "../../screens/visitor/visitor-frame.tsx";
