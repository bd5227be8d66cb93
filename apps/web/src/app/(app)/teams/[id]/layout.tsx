export { TeamFrame as default } from "../../../../screens/team/team-frame.tsx";
