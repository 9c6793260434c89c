mkdir -p sub
. ./lib.sh
bash ./child.sh "a b"
enter sub
echo "done in ${PWD##*/}"
