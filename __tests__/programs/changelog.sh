#!/bin/bash
# Groups commit subjects into release notes and updates the project's files.
shopt -s extglob
dir=$(mktemp -d) || exit 1
cd $dir

commits="a1b2c3d feat(cli): add --json
b2c3d4e fix: handle empty input (#12)
c3d4e5f docs: fix typos
d4e5f6a feat(api)!: drop the old endpoint
e5f6a7b Merge branch 'topic'
f6a7b8c fix(cli):    keep 100% of the output"

cat > package.json << EOF
{
  "name": "widget",
  "version": "1.7.3"
}
EOF
printf '# Changelog\n\n## 1.7.3\n- older news\n' > CHANGELOG.md

level=patch
while read -r hash subject; do
  case $subject in
    Merge\ *) continue ;;
    *!:*) level=major ;;&
    feat?(\(*\))?(!):*) kind=features; [ $level = patch ] && level=minor ;;
    @(fix|perf)*) kind=fixes ;;
    *) kind=other ;;
  esac
  scope=$(expr "$subject" : '[a-z]*(\([a-z]*\))')
  text=${subject##*:+( )}
  echo "- ${scope:+**$scope**: }${text^} (${hash::5})" >> $kind.part
  declare count_$kind=$((count_$kind + 1))
done <<< "$commits"

current=$(grep '"version"' package.json | cut -d '"' -f 4)
parts=(${current//./ })
case $level in
  major) next=$((parts[0] + 1)).0.0 ;;
  minor) next=${parts[0]}.$((parts[1] + 1)).0 ;;
  *) next=${current%.*}.$((parts[2] + 1)) ;;
esac
echo $current '->' $next "($level)"

{
  head -n 2 CHANGELOG.md
  echo "## $next"
  for f in *.part; do
    name=$(basename $f .part)
    echo -e "\n### ${name^}"
    sed -E 's/\(#([0-9]+)\)/[issue \1]/' $f
  done
  echo
  tail -n +3 CHANGELOG.md
} > new.md && mv new.md CHANGELOG.md
sed -i "s/\"version\": \".*\"/\"version\": \"$next\"/" package.json

cat -n CHANGELOG.md package.json
for counter in ${!count_*}; do echo "${counter#count_}: ${!counter}"; done
awk '/^## /{ n++ } n == 1 && /^- /' CHANGELOG.md | wc -l
cd ..
rm -r $dir
