export const GEMFILES = /(?:^|\/)(?:Gemfile|gems\.rb)$|\.gemfile$/;
